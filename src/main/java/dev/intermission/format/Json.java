package dev.intermission.format;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.intermission.model.AssetType;
import dev.intermission.model.Block;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Writes the model's records in the public file format. Users' input is read by {@link Field}, not by binding. */
public final class Json {
    private static final ObjectMapper MAPPER = configure(new ObjectMapper());

    private Json() {}

    /** Gives any mapper the format's conventions: no nulls, enums in lower camel case, blocks and lifetimes. */
    public static ObjectMapper configure(ObjectMapper mapper) {
        return mapper.setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
                .setEnumNamingStrategy(EnumNamingStrategies.LOWER_CAMEL_CASE)
                .addMixIn(Problem.class, ProblemNames.class)
                .addMixIn(ComponentState.class, StateDefaults.class)
                .addMixIn(AssetType.class, TypeDefaults.class)
                .addMixIn(Component.class, ComponentDefaults.class)
                .addMixIn(Plan.class, PlanDefaults.class)
                .addMixIn(Lifetime.class, LifetimeNames.class)
                .registerModule(new SimpleModule("intermission").addSerializer(Block.class, new BlockWriter()));
    }

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String pretty(Object value) {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        try {
            return MAPPER.writer(new DefaultPrettyPrinter(separators)).writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    @JsonPropertyOrder({"assetTypes", "parts", "crew", "assets", "break", "replan"})
    private interface ProblemNames {
        @JsonProperty("break")
        @SuppressWarnings("UnusedMethod") // Jackson reads the annotation.
        BreakWindow window();
    }

    /** Few states require work, and those that 0.1.0 stored lack the list. */
    private interface StateDefaults {
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @JsonSetter(nulls = Nulls.AS_EMPTY)
        @SuppressWarnings("UnusedMethod") // Jackson reads the annotations.
        List<String> requiredAnyOf();
    }

    /** A fleet that puts no price on failure is written as 0.1.0 wrote it. */
    private interface TypeDefaults {
        @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        @SuppressWarnings("UnusedMethod") // Jackson reads the annotation.
        double lostMissionCost();
    }

    private interface ComponentDefaults {
        @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        @SuppressWarnings("UnusedMethod") // Jackson reads the annotation.
        double failureCost();
    }

    private interface PlanDefaults {
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @JsonSetter(nulls = Nulls.AS_EMPTY)
        @SuppressWarnings("UnusedMethod") // Jackson reads the annotations.
        List<Plan.Candidate> nearlyWorthDoing();
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "distribution")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Lifetime.Weibull.class, name = "weibull"),
        @JsonSubTypes.Type(value = Lifetime.Exponential.class, name = "exponential"),
        @JsonSubTypes.Type(value = Lifetime.Lognormal.class, name = "lognormal"),
        @JsonSubTypes.Type(value = Lifetime.Fixed.class, name = "fixed")
    })
    private interface LifetimeNames {}

    private static final class BlockWriter extends JsonSerializer<Block> {
        @Override
        public void serialize(Block block, JsonGenerator out, SerializerProvider provider) throws IOException {
            if (block instanceof Block.Named named) {
                out.writeString(named.name());
                return;
            }
            Block.Gate gate = (Block.Gate) block;
            out.writeStartObject();
            if (gate instanceof Block.AtLeast) {
                out.writeNumberField("atLeast", gate.needed());
            }
            String list = gate instanceof Block.Series ? "series" : gate instanceof Block.Parallel ? "parallel" : "of";
            provider.defaultSerializeField(list, gate.members(), out);
            out.writeEndObject();
        }
    }
}
