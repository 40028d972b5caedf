package dev.intermission.cli;

import picocli.CommandLine.Command;

@Command(name = "fit", hidden = true)
final class FitCommand {}
