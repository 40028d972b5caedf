package dev.intermission.reports;

import dev.intermission.fleet.Defect;

/** SQL that tells real components from the places made up for defects, for a query that has {@code asset} and {@code component}. */
final class Components {
    /** A type may have a component or a service whose name only looks made up. */
    private static final String LISTED = """
            (select id, entry ->> 'id' from asset_type, jsonb_array_elements(
                coalesce(cast(definition -> 'components' as jsonb), '[]')
                    || coalesce(cast(definition -> 'services' as jsonb), '[]')) as entry)""";

    /** Each defect that is on no component has a place of its own. */
    static final String IS_DEFECT =
            "(starts_with(component, '%s') and (asset.type_id, component) not in %s)".formatted(Defect.PREFIX, LISTED);

    /** The component, with those places counted as one. */
    static final String NAME = """
            case when not %s or component is null then component
                when (asset.type_id, 'defects') in %s then 'defects on no component' else 'defects' end""".formatted(IS_DEFECT, LISTED);

    private Components() {}
}
