package dev.intermission.imports;

import dev.intermission.fleet.FleetDraft;
import dev.intermission.work.availability.Absence;
import java.util.ArrayList;
import java.util.List;

/**
 * All that an import would change, and what it has to say, gathered with nothing written.
 *
 * @param states the rows of a sheet of states that are taken
 */
record ImportDraft(FleetDraft fleet, List<Absence> absences, List<ImportedStates.Row> states, List<String> warnings) {
    ImportDraft(FleetDraft fleet) {
        this(fleet, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }
}
