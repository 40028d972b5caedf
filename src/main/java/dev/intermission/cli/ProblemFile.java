package dev.intermission.cli;

import dev.intermission.format.Doubts;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Problem;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/** Reads the problem file of a command. */
final class ProblemFile {
    private ProblemFile() {}

    /** Says on standard error what looks like a slip in it. */
    static Problem read(Path file, CommandSpec command) {
        Problem problem = ProblemReader.read(file);
        Stream.concat(
                        Doubts.about(problem.assetTypes(), problem.crew()).stream(),
                        Doubts.inAFile(problem.assetTypes()).stream())
                .forEach(doubt -> command.commandLine().getErr().println("note: " + doubt));
        return problem;
    }
}
