package dev.frontdesk.scheduling;

import dev.frontdesk.kit.caller.Audience;
import dev.frontdesk.kit.directory.Places;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.scheduling.clinics.Clinics;
import dev.frontdesk.scheduling.clinics.Paths;
import dev.frontdesk.scheduling.clinics.TimeOffs;
import dev.frontdesk.scheduling.clinics.VisitTypes;
import dev.frontdesk.scheduling.doctors.Doctors;
import dev.frontdesk.scheduling.doctors.Hours;
import dev.frontdesk.scheduling.doctors.Schedules;
import dev.frontdesk.scheduling.doctors.Shifts;
import dev.frontdesk.scheduling.feed.FeedResource;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** All that this service offers. */
final class SchedulingCatalog {
  @Produces
  @Singleton
  Catalog catalog() {
    return Catalog.of("scheduling")
        .collection(Clinics.ALL)
        .resource(Clinics.CLINIC)
        .collection(VisitTypes.OF_CLINIC)
        .resource(VisitTypes.VISIT_TYPE)
        .collection(Doctors.ALL)
        .collection(Doctors.OF_CLINIC)
        .resource(Doctors.DOCTOR)
        .resource(Schedules.SCHEDULE)
        .resource(Hours.HOURS)
        .resource(Shifts.SHIFT)
        .resource(TimeOffs.TIME_OFF)
        .internal(FeedResource.PATH)
        .root(Clinics.CLINICS, Paths.CLINICS, Audience.ANYONE)
        .root(Clinics.DOCTORS, Paths.DOCTORS, Audience.ANYONE)
        .share(Places.CLINIC, Paths.CLINIC)
        .share(Places.DOCTOR, Paths.DOCTOR)
        .share(Places.VISIT_TYPE, Paths.VISIT_TYPE)
        .share(Places.SCHEDULE_CHANGES, FeedResource.PATH)
        .unique(
            "doctor_reference",
            Doctors.REFERENCE,
            "Another doctor of this clinic has this reference.")
        .unique(
            "visit_type_name", VisitTypes.NAME, "Another visit type of this clinic has this name.")
        .build();
  }
}
