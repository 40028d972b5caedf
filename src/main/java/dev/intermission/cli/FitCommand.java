package dev.intermission.cli;

import dev.intermission.format.Documents;
import dev.intermission.format.FitPicture;
import dev.intermission.model.InvalidInputException;
import dev.intermission.reliability.fitting.Family;
import dev.intermission.reliability.fitting.LifetimeFit;
import dev.intermission.sheets.LifeSheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "fit",
        header = "Fit a lifetime to the ages of failed and surviving units.",
        description =
                "Fits Weibull, lognormal and exponential lifetimes by maximum likelihood. The table has the columns age and failed, and may have entryAge (the age from which the unit was watched) and count.",
        sortOptions = false)
final class FitCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "The table, as CSV or xlsx.")
    private Path file;

    @Option(
            names = "--distribution",
            paramLabel = "NAME",
            description = "weibull, lognormal or exponential (default: the best by AIC).")
    private @Nullable Family distribution;

    @Option(names = "--age-column", paramLabel = "HEADING", description = "The column to read as age.")
    private @Nullable String age;

    @Option(names = "--failed-column", paramLabel = "HEADING", description = "The column to read as failed.")
    private @Nullable String failed;

    @Option(names = "--entry-age-column", paramLabel = "HEADING", description = "The column to read as entryAge.")
    private @Nullable String entryAge;

    @Option(names = "--count-column", paramLabel = "HEADING", description = "The column to read as count.")
    private @Nullable String count;

    @Option(
            names = "--failed-words",
            split = ",",
            paramLabel = "WORD",
            description = "What marks a failure (default: 1, true, yes, failed, failure and the like).")
    private List<String> failedWords = new ArrayList<>();

    @Option(
            names = "--survived-words",
            split = ",",
            paramLabel = "WORD",
            description = "What marks a survivor (default: 0, false, no, working, censored, suspended and the like).")
    private List<String> survivedWords = new ArrayList<>();

    @Mixin
    private SheetOptions sheetOptions;

    @Mixin
    private StudyOutput output;

    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        LifeSheet sheet = readSheet();
        SheetOptions.unused(sheet.ignoredColumns())
                .ifPresent(words -> command.commandLine().getErr().println("note: the " + words));
        LifetimeFit fit = LifetimeFit.of(sheet.observations(), distribution);
        output.show(
                fit,
                () -> FitTables.of(fit),
                () -> FitPicture.svg("Probability plot of " + file.getFileName(), sheet.observations(), fit, null));
    }

    private LifeSheet readSheet() {
        LifeSheet.Mapping mapping = new LifeSheet.Mapping(age, failed, entryAge, count, failedWords, survivedWords);
        try {
            return LifeSheet.read(Documents.bytes(file), mapping, sheetOptions.hints());
        } catch (InvalidInputException e) {
            if (e.violations().stream()
                    .anyMatch(fault ->
                            fault.message().matches("(there is no column|must be one of|does 1 or yes mean) .*"))) {
                command.commandLine()
                        .getErr()
                        .println(
                                "note: name other headings with --age-column and --failed-column, and other words with --failed-words and --survived-words");
            }
            throw e;
        }
    }
}
