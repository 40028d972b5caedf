package dev.intermission.web.console.assets;

import dev.intermission.fleet.AssetView;
import dev.intermission.fleet.Defect;
import dev.intermission.fleet.Due;
import dev.intermission.model.ComponentState;
import dev.intermission.web.console.frame.Words;
import io.quarkus.qute.TemplateExtension;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is wrong with an asset. Each list names its first few, and is empty if there are none.
 *
 * @param required must be done before it next goes out, though it is not overdue yet
 * @param defect the words of the gravest
 */
public record Troubles(String failed, String overdue, String required, String defect, boolean grounded, long flagged) {
    private static final int MOST_NAMED = 3;
    private static final int LONGEST_DEFECT = 60;

    /** Templates call it as {@code asset.troubles}. */
    @TemplateExtension
    static Troubles troubles(AssetView asset) {
        List<String> overdue =
                asset.due().stream().filter(Due::overdue).map(Due::component).toList();
        Stream<String> passedNextTime = asset.due().stream()
                .filter(due -> due.useLeft() != null && due.useLeft() < asset.missionDuration())
                .map(Due::component);
        Stream<String> required = asset.components().stream()
                .filter(component -> component.replacementDue()
                        || component.requiredAction() != null
                        || (component.requiredAnyOf() != null
                                && !component.requiredAnyOf().isEmpty()))
                .map(AssetView.ComponentView::id);
        Optional<Defect> gravest = asset.defects().stream().max(Comparator.comparing(Defect::grounding));
        return new Troubles(
                few(asset.components().stream()
                        .filter(component -> component.status() == ComponentState.Status.FAILED)
                        .map(AssetView.ComponentView::id)
                        .toList()),
                few(overdue),
                few(Stream.concat(required, passedNextTime)
                        .distinct()
                        .filter(id -> !overdue.contains(id))
                        .toList()),
                gravest.map(defect -> Words.shortened(defect.description(), LONGEST_DEFECT))
                        .orElse(""),
                gravest.filter(Defect::grounding).isPresent(),
                asset.components().stream()
                        .filter(component -> !component.flags().isEmpty())
                        .count());
    }

    private static String few(List<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + Words.figure(names.size() - MOST_NAMED) + " more" : "");
    }
}
