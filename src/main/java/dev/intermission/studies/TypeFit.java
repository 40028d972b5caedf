package dev.intermission.studies;

import dev.intermission.model.Lifetime;
import dev.intermission.reliability.fitting.LifetimeFit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the stored history says of the lifetimes of one asset type.
 *
 * @param assets how many assets' histories were read, retired ones included
 */
public record TypeFit(String assetType, int assets, List<ComponentFit> components) {
    /**
     * One component's fit, beside the lifetime that it had when the study ran.
     *
     * @param reason why there is no fit
     * @param notes what in the history bears on how far to trust it
     * @param advice present where the fit is worth adopting
     */
    public record ComponentFit(
            String id,
            Lifetime configured,
            long failures,
            @Nullable LifetimeFit fit,
            @Nullable String reason,
            List<String> notes,
            @Nullable Advice advice) {}
}
