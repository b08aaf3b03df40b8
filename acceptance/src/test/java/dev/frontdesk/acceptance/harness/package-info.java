/**
 * What black-box tests stand on: one running system of real processes, shared by the whole run.
 *
 * <pre>{@code
 * TestClinic clinic = TestClinic.open();                  // a tenant of this test's own
 * Resource doctor = clinic.doctor("09:00", "12:00");      // works every day; already bookable
 * Resource patient = clinic.patient();
 * Resource booking = clinic.book(patient, doctor, clinic.at("10:00"));
 *
 * RefusedException refusal = Refusals.of(() -> clinic.book(clinic.patient(), doctor, clinic.at("10:00")));
 * RawAnswer answer = RawRequest.to(booking.url()).as(clinic.staff()).accept("text/html").send();
 * }</pre>
 *
 * <p>Make a clinic for each test or class, and leave the demo's settings alone. The system has two
 * booking processes. {@link dev.frontdesk.acceptance.harness.Frontdesk#system()} gives its
 * processes, databases and mail folder; a test that stops a process starts it again in {@code
 * finally}. Its tests run one at a time, on the real clock, and those tagged {@code standalone} run
 * after or beside them. Logs are in {@code acceptance/target/systems/shared/logs}.
 *
 * <p>This runs one class against the service jars as they were last packaged:
 *
 * <pre>
 * mvn verify -pl acceptance -am -Dtest=JourneyTest
 * </pre>
 *
 * <p>Name a changed service too ({@code -pl booking-service,acceptance}) to package it first. Add
 * {@code -Dfrontdesk.url=http://localhost:8080} to use a demo that {@code ./frontdesk up} is
 * running; tests that need its processes or databases are then skipped. Tests tagged {@code
 * interop} run only with {@code -Pinterop}.
 */
package dev.frontdesk.acceptance.harness;
