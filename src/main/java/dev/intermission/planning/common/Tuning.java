package dev.intermission.planning.common;

/**
 * The sizes at which the search changes its methods. Tests shrink them, to send problems whose optimum is known down
 * the paths that only large ones take.
 *
 * @param mostUnbundled more units than this are priced in bundles
 * @param bundles how many bundles they then make
 * @param frontWidth fronts are first thinned to this many choices; blocks of up to about ten components stay exact
 * @param shortlist how many patterns a unit first brings to a core search
 * @param mostCoreColumns a region with more patterns near its best than this is split instead of searched
 * @param mostTeams with more teams than this, the master problem pools them by trade
 */
public record Tuning(
        int mostUnbundled, int bundles, int frontWidth, int shortlist, int mostCoreColumns, int mostTeams) {
    public static final Tuning STANDARD = new Tuning(320, 96, 256, 32, 60_000, 16);

    public int bundleSize(int units) {
        return units <= mostUnbundled ? 1 : (units + bundles - 1) / bundles;
    }
}
