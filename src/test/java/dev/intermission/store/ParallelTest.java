package dev.intermission.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.intermission.model.InvalidInputException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 5_000})
    void resultsKeepTheirOrder(int count) {
        List<Integer> items = IntStream.range(0, count).boxed().toList();

        assertThat(Parallel.meanwhile(count, () -> Parallel.map(items, item -> item + 1))
                        .get())
                .isEqualTo(IntStream.rangeClosed(1, count).boxed().toList());
    }

    /** Callers tell an outage from a bad record by the exception's class. */
    @ParameterizedTest
    @ValueSource(ints = {1, 5_000})
    void aFailureReachesTheCallerAsItself(int count) {
        List<Integer> items = IntStream.range(0, count).boxed().toList();
        RuntimeException failure = new InvalidInputException("age", "is wrong");

        assertThatThrownBy(() -> Parallel.meanwhile(
                                count,
                                () -> Parallel.map(items, item -> {
                                    throw failure;
                                }))
                        .get())
                .isSameAs(failure);
    }
}
