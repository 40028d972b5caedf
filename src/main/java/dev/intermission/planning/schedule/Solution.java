package dev.intermission.planning.schedule;

import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Pattern;

/** A plan as the search holds it. It fits the people and the stock; whoever is offered it checks the budget. */
public interface Solution {
    /** By unit. */
    Pattern[] patterns();

    Measures measures();
}
