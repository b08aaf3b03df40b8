package dev.frontdesk.booking.channels.flat;

import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.booking.schedule.copy.Doctor;
import dev.frontdesk.booking.schedule.copy.VisitType;

/** What a flat request means by its doctor, clinic and visit type. */
record DoctorChoice(Clinic clinic, Doctor doctor, VisitType visitType) {}
