package dev.frontdesk.launcher.demo;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the busy demo holds. All of it is made up, and the phone numbers are of the range that is
 * kept for fiction.
 */
final class BusyClinic {

  static final int DAYS_BACK = 21;
  static final String PROCEDURE = "Minor procedure";

  static final Map<String, String> CLINIC =
      Map.of(
          "name",
          "Harbour Health Centre",
          "timeZone",
          "Europe/London",
          "country",
          "GB",
          "address",
          "3 Example Quay\nBristol");

  private static final String SHORT = "Consultation";
  private static final String LONG = "Review";
  private static final String JAB = "Vaccination";

  static final List<Map<String, String>> VISIT_TYPES =
      List.of(
          Map.of("name", SHORT, "minutes", "15", "colour", "#2f7ed8"),
          Map.of("name", LONG, "minutes", "30", "colour", "#9a5fd0"),
          Map.of("name", JAB, "minutes", "15", "colour", "#e8833a"),
          Map.of(
              "name",
              PROCEDURE,
              "minutes",
              "45",
              "colour",
              "#dd5c9e",
              "needsApproval",
              "true",
              "moveNeedsApproval",
              "true"));

  /**
   * What a visit may be, each as often as it is listed, with the quarters of an hour that it takes.
   */
  private static final List<Map.Entry<String, Integer>> MIX =
      Stream.of(
              Collections.nCopies(13, Map.entry(SHORT, 1)),
              Collections.nCopies(3, Map.entry(LONG, 2)),
              Collections.nCopies(3, Map.entry(JAB, 1)),
              List.of(Map.entry(PROCEDURE, 3)))
          .flatMap(List::stream)
          .toList();

  private static final List<String> DOCTORS =
      List.of(
          "Ada Okoro",
          "Ben Lindgren",
          "Carla Moreno",
          "Dev Patel",
          "Elif Kaya",
          "Finn Gallagher",
          "Greta Hoffmann",
          "Hugo Laurent",
          "Ines Duarte",
          "Jun Tanaka",
          "Kofi Boateng",
          "Lena Novak");
  private static final List<String> FIRST_NAMES =
      List.of(
          "Ottilie", "Seán", "Amara", "Jürgen", "Mei", "Tom", "Zoë", "Ravi", "Freya", "Mateo",
          "Aisha", "Søren", "Grace", "Piotr", "Noor", "Arthur", "Chloé", "Kwame", "Isla", "Yusuf",
          "Helen", "Luca", "Maya", "Owen", "Sofia", "Đorđe", "Edith", "Hassan", "Ruth");
  private static final List<String> LAST_NAMES =
      List.of(
          "Brandvold",
          "O'Brien",
          "Müller",
          "Smith-Jones",
          "van der Berg",
          "Nguyen",
          "Kowalski",
          "García",
          "Osei",
          "Fletcher",
          "Rahman",
          "Åberg",
          "Whitfield",
          "Demir",
          "Costa",
          "MacLeod",
          "Singh",
          "Baptiste",
          "Yilmaz",
          "Evans",
          "Zhao",
          "Adeyemi",
          "Rossi",
          "Murray",
          "Haddad",
          "Petrov",
          "Taylor",
          "Cohen",
          "Walsh",
          "Mensah",
          "Price");

  /** The two counts have no common factor, so each patient has another pair of names. */
  private static final int PATIENTS = FIRST_NAMES.size() * LAST_NAMES.size();

  private static final List<LocalTime> SHIFT_STARTS =
      List.of(LocalTime.of(8, 0), LocalTime.of(13, 30));
  private static final int QUARTERS_A_SHIFT = 18;
  private static final int DAYS_AHEAD = 7;

  private BusyClinic() {}

  /** They work every day, so that there is something to see whenever the demo starts. */
  static List<DemoClinic.Doctor> doctors(LocalDate today) {
    List<DemoClinic.Shift> shifts =
        SHIFT_STARTS.stream()
            .map(
                start ->
                    new DemoClinic.Shift(
                        start.toString(),
                        start.plusMinutes(15L * QUARTERS_A_SHIFT).toString(),
                        List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun"),
                        today.minusDays(DAYS_BACK).toString()))
            .toList();
    return DOCTORS.stream()
        .map(
            name ->
                new DemoClinic.Doctor(
                    Map.of(
                        "reference",
                        reference(name),
                        "name",
                        name,
                        "specialty",
                        "General practice"),
                    shifts))
        .toList();
  }

  static String patients() {
    return IntStream.range(0, PATIENTS)
        .mapToObj(
            number ->
                String.join(
                    ",",
                    patient(number),
                    FIRST_NAMES.get(number % FIRST_NAMES.size()),
                    LAST_NAMES.get(number % LAST_NAMES.size()),
                    LocalDate.of(1935, 1, 1).plusDays((9731 + 7919L * number) % 30_000).toString(),
                    String.format(
                        Locale.ROOT,
                        number % 3 == 1 ? "+44 7700 900%03d" : "07700 900%03d",
                        number),
                    number % 4 == 3
                        ? ""
                        : patient(number).toLowerCase(Locale.ROOT) + "@example.org"))
        .collect(joining("\n", "reference,firstName,lastName,birthDate,phone,email\n", "\n"));
  }

  /**
   * Each doctor has twenty visits today and tomorrow, and fewer on the other days. No patient comes
   * twice a day.
   */
  static String visits(LocalDate today) {
    StringBuilder file = new StringBuilder("patient,doctor,start,visitType\n");
    for (int day = -DAYS_BACK; day <= DAYS_AHEAD; day++) {
      LocalDate date = today.plusDays(day);
      Random random = new Random(date.toEpochDay());
      int patient = random.nextInt(PATIENTS);
      for (String doctor : DOCTORS) {
        for (LocalTime shift : SHIFT_STARTS) {
          int visits = day == 0 || day == 1 ? 10 : 2 + random.nextInt(6);
          for (String visit : fill(date.atTime(shift), visits, random)) {
            file.append(patient(patient++ % PATIENTS))
                .append(',')
                .append(reference(doctor))
                .append(',')
                .append(visit)
                .append('\n');
          }
        }
      }
    }
    return file.toString();
  }

  /**
   * The start and type of each visit in a shift, with its free quarters of an hour spread among
   * them.
   */
  private static List<String> fill(LocalDateTime shift, int visits, Random random) {
    List<Map.Entry<String, Integer>> parts = new ArrayList<>(MIX);
    Collections.shuffle(parts, random);
    parts.subList(visits, parts.size()).clear();
    parts.addAll(
        Collections.nCopies(
            QUARTERS_A_SHIFT - parts.stream().mapToInt(Map.Entry::getValue).sum(),
            Map.entry("", 1)));
    Collections.shuffle(parts, random);
    List<String> lines = new ArrayList<>();
    LocalDateTime start = shift;
    for (Map.Entry<String, Integer> part : parts) {
      if (!part.getKey().isEmpty()) {
        lines.add(start + "," + part.getKey());
      }
      start = start.plusMinutes(15L * part.getValue());
    }
    return lines;
  }

  private static String patient(int number) {
    return "H" + (2000 + number);
  }

  private static String reference(String doctor) {
    return "harbour." + doctor.substring(doctor.indexOf(' ') + 1).toLowerCase(Locale.ROOT);
  }
}
