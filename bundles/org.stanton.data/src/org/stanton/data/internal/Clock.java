package org.stanton.data.internal;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns one column's times, with or without dates, into seconds since the first day's midnight. */
final class Clock {
  private static final int DAY = 86_400;
  private static final List<String> MONTHS =
      List.of(
          "january",
          "february",
          "march",
          "april",
          "may",
          "june",
          "july",
          "august",
          "september",
          "october",
          "november",
          "december");
  private static final Pattern WORD = Pattern.compile("[A-Za-z]+");
  private static final Pattern TIME =
      Pattern.compile(
          "(?:(?<date>\\d{1,4}([-./])\\d\\d?\\2\\d{1,4}"
              + "|\\d\\d?[- ][A-Za-z]{3,9}\\.?[- ](?:\\d\\d){1,2}|[A-Za-z]{3,9}\\.? \\d\\d?,? \\d{4})(?:T|,? ++))?"
              + "(?<hour>\\d{1,5}):(?<minute>[0-5]\\d)(?::(?<second>[0-6]\\d(?:[.,]\\d++)?))?"
              + "(?: ?(?<half>[AP]M))?(?<zone>Z|[-+]\\d\\d:?\\d\\d)?");

  /** The orders of day and month that all dates so far allow, each with its first day. */
  private final Map<String, LocalDate> firstDays = new HashMap<>();

  private List<String> orders;
  private String lastDate = "";
  private long days;
  private boolean isInDoubt;
  private ZoneOffset firstZone;
  private double previous;

  /** The order is that of the option {@code dates}, or empty. */
  Clock(String order) {
    orders = order.endsWith("-first") ? List.of(order) : List.of("day-first", "month-first");
  }

  static boolean isTime(String cell) {
    return cell.indexOf(':') > 0 && !Double.isNaN(new Clock("").seconds(cell));
  }

  /** Whether the order of day and month, which nothing has settled, changed the last time. */
  boolean isInDoubt() {
    return isInDoubt;
  }

  /** NaN if the cell is not a time. */
  double seconds(String cell) {
    Matcher time = TIME.matcher(cell);
    // Without a date, 12:30 may be minutes and seconds as well as hours and minutes.
    if (!time.matches() || time.group("date") == null && time.group("second") == null) {
      return Double.NaN;
    }
    int hour = Integer.parseInt(time.group("hour"));
    // Only an elapsed time counts its hours on past a day.
    if (hour > 24 && (time.group("date") != null || time.group("half") != null)) {
      return Double.NaN;
    }
    if (time.group("half") != null) {
      hour = hour % 12 + ("PM".equals(time.group("half")) ? 12 : 0);
    }
    String second = time.group("second");
    double seconds =
        3600 * hour
            + 60 * Integer.parseInt(time.group("minute"))
            + (second == null ? 0 : Double.parseDouble(second.replace(',', '.')));
    try {
      seconds -= zoneShift(time.group("zone"));
    } catch (DateTimeException impossible) {
      return Double.NaN;
    }
    if (time.group("date") == null) {
      days += seconds < previous - DAY / 2 ? 1 : 0;
      previous = seconds;
    } else if (!time.group("date").equals(lastDate) && !turnTo(time.group("date"))) {
      return Double.NaN;
    }
    return seconds + days * DAY;
  }

  private int zoneShift(String name) {
    if (name == null) {
      return 0;
    }
    ZoneOffset zone = ZoneOffset.of(name);
    firstZone = firstZone == null ? zone : firstZone;
    return zone.getTotalSeconds() - firstZone.getTotalSeconds();
  }

  /** False if there is no such date. */
  private boolean turnTo(String date) {
    Map<String, Long> elapsed = new HashMap<>();
    for (String order : orders) {
      day(date, order)
          .ifPresent(
              day ->
                  elapsed.put(
                      order,
                      day.toEpochDay()
                          - firstDays.computeIfAbsent(order, key -> day).toEpochDay()));
    }
    if (elapsed.isEmpty()) {
      return false;
    }
    orders = List.copyOf(elapsed.keySet());
    days = elapsed.get(orders.getFirst());
    isInDoubt = Set.copyOf(elapsed.values()).size() > 1;
    lastDate = date;
    return true;
  }

  private static Optional<LocalDate> day(String date, String order) {
    Matcher word = WORD.matcher(date);
    int[] parts =
        Arrays.stream(date.split("\\D+"))
            .filter(part -> !part.isEmpty())
            .mapToInt(Integer::parseInt)
            .toArray();
    int last = parts[parts.length - 1];
    int year = last < 100 ? 2000 + last : last;
    try {
      if (word.find()) {
        return Optional.of(LocalDate.of(year, month(word.group()), parts[0]));
      }
      if (parts[0] > 999) {
        return Optional.of(LocalDate.of(parts[0], parts[1], parts[2]));
      }
      // Nobody puts the month first between points.
      boolean isDayFirst = "day-first".equals(order) || date.contains(".");
      return Optional.of(LocalDate.of(year, parts[isDayFirst ? 1 : 0], parts[isDayFirst ? 0 : 1]));
    } catch (DateTimeException impossible) {
      return Optional.empty();
    }
  }

  /** The number of the month with this English name, or its start; 0 if there is none. */
  private static int month(String name) {
    String start = name.toLowerCase(Locale.ROOT);
    return IntStream.rangeClosed(1, MONTHS.size())
        .filter(month -> MONTHS.get(month - 1).startsWith(start))
        .findFirst()
        .orElse(0);
  }
}
