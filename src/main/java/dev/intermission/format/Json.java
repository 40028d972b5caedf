package dev.intermission.format;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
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
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Bay;
import dev.intermission.model.Block;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Crew;
import dev.intermission.model.Fleet;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Member;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.model.Service;
import dev.intermission.model.ServiceRecord;
import dev.intermission.model.ShiftPattern;
import dev.intermission.model.UsualStay;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Instant;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
                .addMixIn(Action.class, ActionDefaults.class)
                .addMixIn(Asset.class, AssetDefaults.class)
                .addMixIn(Crew.class, CrewDefaults.class)
                .addMixIn(Service.class, ServiceDefaults.class)
                .addMixIn(ServiceRecord.class, RecordDefaults.class)
                .addMixIn(Bay.class, BayDefaults.class)
                .addMixIn(Fleet.class, FleetDefaults.class)
                .addMixIn(Replan.class, ReplanDefaults.class)
                .addMixIn(Replan.Booking.class, BookingDefaults.class)
                .addMixIn(Plan.Task.class, TaskDefaults.class)
                .addMixIn(Lifetime.class, LifetimeNames.class)
                .addMixIn(BreakWindow.class, WindowClock.class)
                .addMixIn(UsualStay.class, StayClock.class)
                .addMixIn(ShiftPattern.class, Zoned.class)
                .addMixIn(ShiftPattern.Weekly.class, ShiftClock.class)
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

    /** A list or a map that is left out when empty, and so is missing from what an earlier release stored. */
    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    @JsonSetter(nulls = Nulls.AS_EMPTY)
    public @interface Omissible {}

    /** A time or a zone that is written one way, whatever other modules the mapper has. */
    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @JsonSerialize(using = ToStringSerializer.class)
    private @interface AsText {}

    // Jackson reads the annotations of these mix-ins. What uses no newer field is written as 0.1.0 wrote it.

    @JsonPropertyOrder({"assetTypes", "parts", "crew", "bays", "assets", "break", "replan"})
    interface ProblemNames extends FleetDefaults {
        @JsonProperty("break")
        BreakWindow window();
    }

    interface FleetDefaults {
        @Omissible
        List<Bay> bays();
    }

    interface TypeDefaults {
        @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        double lostMissionCost();

        @JsonInclude(value = JsonInclude.Include.CUSTOM, valueFilter = NoStructure.class)
        Block structure();

        @Omissible
        List<Service> services();
    }

    /** Jackson leaves out what this equals: the empty series of a type that has only services. */
    @SuppressWarnings({"EqualsHashCode", "EqualsUnsafeCast"})
    static final class NoStructure {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Block.Series series && series.members().isEmpty();
        }
    }

    interface ServiceDefaults extends ActionDefaults {
        @AsText
        Period everyTime();

        @Omissible
        Map<String, Double> everyMeter();

        @Omissible
        List<String> includes();

        @Omissible
        Map<String, Double> hoursByGrade();
    }

    interface RecordDefaults {
        @AsText
        Instant doneAt();

        @Omissible
        Map<String, Double> doneAtMeters();
    }

    interface ComponentDefaults {
        @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        double failureCost();

        @AsText
        Period timeLimit();

        @Omissible
        List<String> after();
    }

    interface ActionDefaults {
        @Omissible
        Map<String, Integer> needs();
    }

    interface CrewDefaults {
        @Omissible
        List<Crew.Absence> absences();
    }

    interface BayDefaults {
        @Omissible
        List<Bay.Taken> taken();
    }

    interface AssetDefaults {
        @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        double arrives();

        @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        boolean missionEstimated();

        @Omissible
        Map<String, Double> otherMeters();

        @AsText
        Instant statesAt();

        @Omissible
        List<ServiceRecord> services();
    }

    interface StateDefaults {
        @Omissible
        List<String> requiredAnyOf();

        @Omissible
        List<String> wantedAnyOf();

        @AsText
        Instant fittedAt();
    }

    interface ReplanDefaults {
        @Omissible
        List<Replan.Pin> pinned();

        @Omissible
        List<Replan.Forbidden> forbidden();
    }

    interface BookingDefaults {
        @Omissible
        List<Member> helpers();
    }

    interface PlanDefaults {
        @Omissible
        List<Plan.Candidate> nearlyWorthDoing();
    }

    interface TaskDefaults extends BookingDefaults {
        @Omissible
        List<String> after();
    }

    interface WindowClock {
        @AsText
        ZonedDateTime startsAt();
    }

    interface Zoned {
        @AsText
        ZoneId timeZone();
    }

    interface StayClock extends Zoned {
        @AsText
        LocalTime arrives();

        @AsText
        LocalTime leaves();
    }

    interface ShiftClock {
        @AsText
        LocalTime from();

        @AsText
        LocalTime until();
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
