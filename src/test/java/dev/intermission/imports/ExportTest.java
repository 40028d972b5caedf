package dev.intermission.imports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExportTest {
    @Test
    void plansAndWorkOrdersHaveARowForEachTaskAndAFormulaStaysText() {
        Depot depot = new Depot(2)
                .with("/assetTypes/0/components/2/actions/0", "id: '=1+1'")
                .register();
        depot.fly("t1", "m1", 0, "filter failed 100");
        String task = depot.taskId(depot.plan("b1", 1, ""), "t1", "filter");
        String work = "filter,'=1+1,," + depot.id("fitters") + ",1," + depot.hour(1) + "," + depot.hour(2) + ",15";

        Api.post(
                "/events/fleet.work-reported",
                depot.workReport(task, "started", 1)
                        .put("actualHours", 1.5)
                        .put("actualCost", 20)
                        .put("note", "=stiff"));

        List<String> plan = Api.send("GET", "/exports/plans/" + depot.id("b1"), "")
                .text()
                .lines()
                .toList();
        List<String> orders = Api.send("GET", "/exports/work-orders?breakId=" + depot.id("b1"), "")
                .text()
                .lines()
                .toList();

        assertThat(plan).hasSize(3);
        assertThat(plan.get(1)).endsWith(",0.94,true," + task + "," + work + ",true,,," + ",".repeat(9));
        assertThat(plan.get(2)).contains(depot.id("t2")).endsWith(",true,,,,,,,,,,true,,," + ",".repeat(9));
        assertThat(orders).hasSize(2);
        assertThat(orders.get(1))
                .endsWith(",started," + depot.id("t1") + "," + task + ",started," + work + ",1.5,20,,'=stiff,,,,,,,");
    }

    @Test
    void theWorkOrdersOfAnUnknownBreakAreNotAnEmptySheet() {
        assertThat(Api.send("GET", "/exports/work-orders?breakId=frist", "").status())
                .isEqualTo(404);
    }
}
