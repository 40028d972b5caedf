package dev.intermission.model;

import java.util.List;

/** A node of a reliability block diagram. */
public sealed interface Block {
    /** A component, or an entry of the type's named blocks. */
    record Named(String name) implements Block {}

    /** A block that works while at least {@code needed()} of its members do. */
    sealed interface Gate extends Block {
        int needed();

        List<Block> members();
    }

    record Series(List<Block> members) implements Gate {
        public Series {
            members = List.copyOf(members);
        }

        @Override
        public int needed() {
            return members.size();
        }
    }

    record Parallel(List<Block> members) implements Gate {
        public Parallel {
            members = List.copyOf(members);
        }

        @Override
        public int needed() {
            return 1;
        }
    }

    record AtLeast(int needed, List<Block> members) implements Gate {
        public AtLeast {
            members = List.copyOf(members);
        }
    }
}
