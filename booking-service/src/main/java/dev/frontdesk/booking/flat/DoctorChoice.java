package dev.frontdesk.booking.flat;

import dev.frontdesk.booking.schedule.Clinic;
import dev.frontdesk.booking.schedule.Doctor;
import dev.frontdesk.booking.schedule.VisitType;

/** What a flat request means by its doctor, clinic and visit type. */
record DoctorChoice(Clinic clinic, Doctor doctor, VisitType visitType) {}
