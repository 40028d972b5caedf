package dev.intermission.cli;

import picocli.CommandLine.Command;

@Command(name = "spares", hidden = true)
final class SparesCommand {}
