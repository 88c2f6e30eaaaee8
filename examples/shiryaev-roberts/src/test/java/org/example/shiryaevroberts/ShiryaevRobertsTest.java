package org.example.shiryaevroberts;

import io.shiftwatch.api.ChartType;
import io.shiftwatch.testkit.ChartContract;
import java.util.List;

class ShiryaevRobertsTest extends ChartContract {
    @Override
    protected ChartType type() {
        return ShiryaevRobertsPlugin.TYPE;
    }

    @Override
    protected List<String> examples() {
        return List.of("limit=4", "k=1,limit=3");
    }
}
