package dev.intermission.planning.instance;

/**
 * Working hours as the master problem sees them. People put their hours into <em>pools</em>, and tasks draw theirs from
 * <em>sources</em>.
 */
public sealed interface Labour permits Labour.ByTeam, ByTrade {

    int pools();

    int poolOf(int team);

    /** The lowest hourly rate in a pool. What a person is paid above it counts with hiring them. */
    double poolWage(int pool);

    /** {@link Workforce#CANNOT} where nobody in the pool has the skill. */
    double poolHours(int kind, int pool);

    int sources();

    /** The pools that feed a source. */
    int[] poolsOf(int source);

    /** {@link Workforce#CANNOT} where the source lacks the skill. */
    double hours(int kind, int source);

    /** Whether this is only a relaxation, whose solutions do not say who does the work. */
    boolean isAggregated();

    /** Each team is a pool and a source of its own. */
    record ByTeam(Workforce workforce) implements Labour {
        @Override
        public int pools() {
            return workforce.teams();
        }

        @Override
        public int poolOf(int team) {
            return team;
        }

        @Override
        public double poolWage(int pool) {
            return workforce.team(pool).hourlyRate();
        }

        @Override
        public double poolHours(int kind, int pool) {
            return workforce.hours(kind, pool);
        }

        @Override
        public int sources() {
            return workforce.teams();
        }

        @Override
        public int[] poolsOf(int source) {
            return new int[] {source};
        }

        @Override
        public double hours(int kind, int source) {
            return workforce.hours(kind, source);
        }

        @Override
        public boolean isAggregated() {
            return false;
        }
    }
}
