package dev.intermission.cli;

import picocli.CommandLine.Command;

@Command(name = "frontier", hidden = true)
final class FrontierCommand {}
