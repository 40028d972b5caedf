package dev.intermission.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the coming breaks will take, if each is planned as the first is.
 *
 * @param coverage the share of runs that each range holds
 */
public record ForecastReport(
        ForecastSettings settings, double coverage, List<ComingBreak> breaks, Overall overall, List<String> warnings) {
    /**
     * One break and the mission after it.
     *
     * @param number from 1, which is the problem's own break
     * @param assets those not yet retired
     * @param assetsAvailable those that work when the break ends
     * @param missionsLost aborted or not started
     * @param parts each part that any run takes at any break
     */
    public record ComingBreak(
            int number,
            Range spend,
            List<SkillHours> hours,
            List<PartNeed> parts,
            int assets,
            Range assetsAvailable,
            Range missionsLost) {}

    /** The skill is absent for work that anyone can do. */
    public record SkillHours(@Nullable String skill, Range hours) {
        public String label() {
            return skill == null ? "any skill" : skill;
        }
    }

    /**
     * One part at one break. The last two figures are absent where its stock is unlimited.
     *
     * @param neededSoFar at this break and those before it
     * @param suppliedSoFar today's stock, what is on order, and the mean of what its reorder rule has brought by then
     * @param chanceShort that more has been needed than supplied
     */
    public record PartNeed(
            String part,
            Range needed,
            Range neededSoFar,
            @Nullable Double suppliedSoFar,
            @Nullable Double chanceShort) {}

    /**
     * The sums over all the breaks. Their ranges are narrower than the sums of the breaks' ranges.
     *
     * @param totalCost the spend, the lost missions and the failures; absent for a fleet that puts no price on failure
     */
    public record Overall(
            Range spend,
            List<SkillHours> hours,
            List<PartOutlook> parts,
            Range missionsLost,
            @Nullable Range totalCost) {}

    /**
     * One part over all the breaks. The stock and the figures that rest on it are absent where it is unlimited.
     *
     * @param shortBy the most that is ever lacking, which is what to order beyond the reorder rule
     * @param shortFrom the first break at which the chance of being short passes one in ten
     */
    public record PartOutlook(
            String part,
            @Nullable Integer stock,
            int onOrder,
            Range needed,
            @Nullable Range shortBy,
            @Nullable Integer shortFrom) {}
}
