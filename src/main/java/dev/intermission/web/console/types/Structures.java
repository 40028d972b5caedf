package dev.intermission.web.console.types;

import dev.intermission.model.Block;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The changes to a type's block diagram that a form can ask for. */
final class Structures {
    private Structures() {}

    /** The asset then needs the component as well as all that it needed. */
    static Block needing(Block structure, String component) {
        List<Block> needed = structure instanceof Block.Series series ? series.members() : List.of(structure);
        return new Block.Series(Stream.concat(needed.stream(), Stream.of(new Block.Named(component)))
                .toList());
    }

    /** Wherever the one was needed, either will then do. */
    static Block backingUp(Block block, String one, String other) {
        return rewritten(block, one, new Block.Parallel(List.of(new Block.Named(one), new Block.Named(other))))
                .orElse(block);
    }

    /** Empty if nothing is left. */
    static Optional<Block> without(Block block, String component) {
        return rewritten(block, component, null);
    }

    private static Optional<Block> rewritten(Block block, String component, @Nullable Block instead) {
        if (!(block instanceof Block.Gate gate)) {
            return Optional.ofNullable(block.equals(new Block.Named(component)) ? instead : block);
        }
        List<Block> members = gate.members().stream()
                .flatMap(member -> rewritten(member, component, instead).stream())
                .toList();
        if (members.isEmpty()) {
            return Optional.empty();
        }
        if (gate instanceof Block.AtLeast) {
            return Optional.of(new Block.AtLeast(Math.min(gate.needed(), members.size()), members));
        }
        return Optional.of(gate instanceof Block.Series ? new Block.Series(members) : new Block.Parallel(members));
    }
}
