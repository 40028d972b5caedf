package dev.intermission.sheets;

import dev.intermission.format.Names;
import dev.intermission.format.table.Cell;
import java.util.Map;
import java.util.Set;

/** Checks the rows of a sheet that is about registered assets. */
final class ListedAssets {
    private ListedAssets() {}

    static boolean isKnown(Cell asset, Set<String> inService) {
        boolean known = inService.contains(asset.text());
        if (!known) {
            String hint = Names.suggestion(asset.text(), inService);
            asset.reject(Names.unknown("asset", asset.text()) + " in service"
                    + (hint.isEmpty() ? "; import its sheet first" : hint));
        }
        return known;
    }

    /** Whether the asset is in service, and has the component or the service. */
    static boolean has(Cell asset, String kind, Cell piece, Map<String, Set<String>> pieces) {
        if (!isKnown(asset, pieces.keySet())) {
            return false;
        }
        Set<String> known = pieces.getOrDefault(asset.text(), Set.of());
        if (!known.contains(piece.text())) {
            piece.reject(Names.quote(asset.text()) + " has no " + kind + " " + Names.quote(piece.text())
                    + Names.suggestion(piece.text(), known));
        }
        return known.contains(piece.text());
    }
}
