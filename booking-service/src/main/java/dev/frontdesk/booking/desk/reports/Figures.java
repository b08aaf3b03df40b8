package dev.frontdesk.booking.desk.reports;

/** The counts of one doctor, one week, or both. */
record Figures(
    int visits,
    int completed,
    int noShows,
    int cancelled,
    int bookedMinutes,
    int workingMinutes,
    int squeezedIn) {
  static final Figures NONE = new Figures(0, 0, 0, 0, 0, 0, 0);

  Figures plus(Figures other) {
    return new Figures(
        visits + other.visits,
        completed + other.completed,
        noShows + other.noShows,
        cancelled + other.cancelled,
        bookedMinutes + other.bookedMinutes,
        workingMinutes + other.workingMinutes,
        squeezedIn + other.squeezedIn);
  }

  Figures working(int minutes) {
    return new Figures(visits, completed, noShows, cancelled, bookedMinutes, minutes, squeezedIn);
  }
}
