/**
 * What the benchmark and the drills share: a throwaway system, made-up clinics, and connections to
 * it.
 */
@NullMarked
package dev.frontdesk.trials.trial;

import org.jspecify.annotations.NullMarked;
