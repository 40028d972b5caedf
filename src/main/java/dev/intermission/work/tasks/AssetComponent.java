package dev.intermission.work.tasks;

import dev.intermission.format.Names;

/** One component of one asset. It has at most one open task, whatever the break. */
public record AssetComponent(String assetId, String component) {
    /** Like {@code "belt" of "van-1"}. */
    public String inWords() {
        return Names.quote(component) + " of " + Names.quote(assetId);
    }
}
