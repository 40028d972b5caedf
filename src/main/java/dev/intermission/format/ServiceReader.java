package dev.intermission.format;

import dev.intermission.model.Action;
import dev.intermission.model.Service;
import dev.intermission.model.ServiceRecord;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.function.Function;

/** Reads what goes by meters and dates: services, the service book and limits of time. */
public final class ServiceReader {
    /** The name of an asset's own meter, wherever meters are listed together. */
    public static final String OWN_METER = "meter";

    private static final int MOST_METERS = 20;
    private static final int MOST_YEARS = 200;

    private ServiceReader() {}

    public static Service service(Field service) {
        Action work = ProblemReader.work(service, Service.ACTION, Action.When.ANY, 0, null);
        Service read = new Service(
                service.get("id").text(),
                service.get("everyUse").optional(Field::positive),
                service.get("everyTime").optional(ServiceReader::period),
                meters(service.get("everyMeter"), Field::positive),
                service.get("includes").listOrEmpty(Field::text),
                work.hours(),
                work.hoursByGrade(),
                work.cost(),
                work.skill(),
                work.part(),
                work.people(),
                work.needs(),
                work.bay(),
                work.partQuantity());
        if (read.everyUse() == null
                && read.everyTime() == null
                && read.everyMeter().isEmpty()) {
            service.get("everyUse").reject("is missing; a service needs everyUse, everyTime or everyMeter");
        }
        return read;
    }

    static ServiceRecord record(Field done) {
        return new ServiceRecord(
                done.get("id").text(),
                done.get("doneAt").optional(ServiceReader::date),
                done.get("doneAtMeter").optional(Field::nonNegative),
                meters(done.get("doneAtMeters"), Field::nonNegative));
    }

    /** An amount for each of an asset's other meters. */
    public static Map<String, Double> meters(Field meters, Function<Field, Double> amount) {
        Map<String, Double> read = meters.mapOrEmpty(amount);
        if (read.containsKey(OWN_METER)) {
            meters.reject(Names.quote(OWN_METER) + " is the name of the asset's own meter; give the other another");
        }
        if (read.size() > MOST_METERS) {
            meters.reject("there are " + read.size() + " meters; the limit is " + MOST_METERS);
        }
        return read;
    }

    static Period period(Field period) {
        String text = period.node().asText();
        try {
            Period read = Period.parse(text);
            if (!read.isNegative()
                    && !read.isZero()
                    && !LocalDate.EPOCH.plus(read).isAfter(LocalDate.EPOCH.plusYears(MOST_YEARS))) {
                return read;
            }
            period.reject("must be from a day to " + MOST_YEARS + " years, not " + Names.quote(text));
        } catch (DateTimeException | ArithmeticException e) {
            period.reject("must be an ISO 8601 period of days, weeks, months or years, such as P6M, not "
                    + Names.quote(text));
        }
        return Period.ofDays(1);
    }

    /** A service book has days and no times. A day stands for its noon in UTC, which is that day in nearly every zone. */
    static Instant date(Field date) {
        Instant read;
        try {
            read = LocalDate.parse(date.node().asText()).atTime(LocalTime.NOON).toInstant(ZoneOffset.UTC);
        } catch (DateTimeParseException notADay) {
            read = date.time().truncatedTo(ChronoUnit.MICROS);
        }
        if (read.isBefore(Instant.parse("1000-01-01T00:00:00Z"))
                || read.isAfter(Instant.parse("9000-01-01T00:00:00Z"))) {
            date.reject(read + " is not between the years 1000 and 9000");
        }
        return read;
    }
}
