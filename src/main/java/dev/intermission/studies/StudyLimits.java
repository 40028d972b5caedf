package dev.intermission.studies;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** The bounds on studies. */
@ConfigMapping(prefix = "intermission.studies")
public interface StudyLimits {
    /** How many studies an instance runs at once; more are refused. */
    @WithDefault("2")
    int concurrent();

    /** How long one may run before it fails. */
    @WithDefault("15m")
    Duration timeLimit();

    /** How long after its last fit an asset type is fitted again unasked, if its history has grown. With 0, never. */
    @WithDefault("24h")
    Duration refitEvery();
}
