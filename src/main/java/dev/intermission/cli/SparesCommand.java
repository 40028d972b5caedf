package dev.intermission.cli;

import dev.intermission.format.Documents;
import dev.intermission.model.InvalidInputException;
import dev.intermission.spares.Evaluation;
import dev.intermission.spares.SparePicture;
import dev.intermission.spares.SpareReport;
import dev.intermission.spares.SpareStudy;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "spares",
        header = "Study the spare policy of alike machines.",
        description =
                "Finds the block replacement interval T, reorder point S and order quantity Q that best trade cost against availability.")
final class SparesCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "The study, as JSON or YAML.")
    private Path file;

    @Option(names = "--evaluate", paramLabel = "T,S,Q", description = "Simulate this one policy instead.")
    private @Nullable String evaluate;

    @Option(names = "--seed", description = "The same seed gives the same result (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Mixin
    private StudyOutput output;

    @Override
    public void run() {
        SpareStudy study = SpareStudy.read(Documents.read(file));
        if (evaluate == null) {
            SpareReport report = study.run(seed, output.progress());
            output.show(report, () -> SpareTables.of(report), () -> SparePicture.svg(report));
        } else if (output.wantsPicture()) {
            throw new InvalidInputException("--svg", "one policy has no picture; leave out --svg or --evaluate");
        } else {
            Evaluation policy = study.evaluate(SpareStudy.policy(evaluate, "--evaluate"), seed);
            output.show(policy, () -> SpareTables.of(policy), () -> "");
        }
    }
}
