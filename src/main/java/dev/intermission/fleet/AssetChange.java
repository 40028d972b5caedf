package dev.intermission.fleet;

import dev.intermission.format.Json;
import dev.intermission.model.Asset;
import java.util.List;

/**
 * All that a {@link FleetDraft} does to one asset. With nothing in it, the asset's type has changed, and its reliability is to
 * be worked out again.
 *
 * @param registrations as they were given, in their order
 * @param effort of storing it, in units of about one event
 */
public record AssetChange(
        String id,
        @Json.Omissible List<Asset> registrations,
        @Json.Omissible List<MissionReport> reports,
        @Json.Omissible List<Repair> repairs,
        int effort) {
    public AssetChange {
        registrations = registrations == null ? List.of() : registrations;
        reports = reports == null ? List.of() : reports;
        repairs = repairs == null ? List.of() : repairs;
    }
}
