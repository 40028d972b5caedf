package dev.intermission.imports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.format.table.Table;
import dev.intermission.sheets.ImportKind;
import dev.intermission.store.Database;
import dev.intermission.testing.Api;
import dev.intermission.testing.Garage;
import dev.intermission.testing.Transactions;
import dev.intermission.work.stock.Stock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What holds the one lock reads only what it names: here another asset and another part cannot be read at all. */
@QuarkusTest
class LockedReadsTest {
    private final Garage garage = new Garage();

    @Inject
    Database database;

    @Inject
    Imports imports;

    @Inject
    Stock stock;

    @BeforeEach
    void register() {
        garage.bus("named", "meter: 100");
        garage.bus("other", "meter: 100");
        Api.post(
                "/imports/parts",
                "id,price,stock,reorderPoint,orderQuantity\n@-named,1,9,2,5\n@-other,1,9,2,5"
                        .replace("@", garage.name()));
    }

    @Test
    void anImportIsStoredByReadingOnlyTheEntriesOfItsRows() {
        List<Integer> changed = List.of(
                changed(ImportKind.PARTS, "id,price\n@-named,2"),
                changed(ImportKind.ASSETS, "id,type,name\n@-named,@-bus,101"),
                changed(ImportKind.SERVICE_BOOK, "asset,service,doneAt\n@-named,oil,2020-01-01"),
                changed(ImportKind.METER_READINGS, "asset,meter\n@-named,200"),
                changed(ImportKind.COMPONENT_STATES, "asset,component,status,serial\n@-named,pump,failed,@"));

        assertThat(changed).containsExactly(1, 1, 1, 1, 1);
    }

    @Test
    void aCountReviewsOnlyItsOwnPart() {
        long ordered = withTheOthersUnreadable(() -> {
            stock.count(garage.id("named"), 1, "test");
            return stock.get(garage.id("named")).onOrder();
        });

        assertThat(ordered).isEqualTo(5);
    }

    @Test
    void aMisspeltAssetIsStillToldTheNearestOfThoseNotNamed() {
        assertThat(Api.send(
                                "POST",
                                "/imports/component-states",
                                "asset,component,status\n" + garage.id("othr") + ",pump,failed")
                        .json()
                        .at("/errors/0/message")
                        .asText())
                .contains("did you mean");
    }

    private int changed(ImportKind kind, String csv) {
        byte[] file = csv.replace("@", garage.name()).getBytes(StandardCharsets.UTF_8);
        return withTheOthersUnreadable(
                () -> imports.apply(kind, file, Table.Hints.NONE, false, "test").updated());
    }

    /** In a transaction that is undone, so that no background job meets them. */
    private <T> T withTheOthersUnreadable(Supplier<T> work) {
        return Transactions.undone(database, () -> {
            List.of(
                            "update asset set state = '[]' where id = :id",
                            "update part set definition = '[]', on_hand = 0 where id = :id")
                    .forEach(sql ->
                            database.sql(sql).bind("id", garage.id("other")).update());
            return work.get();
        });
    }
}
