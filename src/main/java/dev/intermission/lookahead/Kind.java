package dev.intermission.lookahead;

import dev.intermission.model.Asset;
import dev.intermission.reliability.AssetModel;
import java.util.List;

/** Assets that share one duty, and so their values. */
record Kind(Duty duty, AssetModel model, List<Asset> assets) {}
