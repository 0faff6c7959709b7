package org.typedcontracts.internal.settings;

import java.lang.invoke.SwitchPoint;

/**
 * The time from one change of the settings to the next.
 *
 * @param off whether no thread checks or audits anything, so that linked code may do nothing at all
 * @param dormant whether that has been so since the JVM started. Advice has no variable to tell its
 *     exit whether its entry was tracked, so it can rest only until checking is first switched on.
 * @param audits whether the settings name an audit
 * @param lasts invalidated at the end, which sends linked code back for its new checks
 */
public record Epoch(
    Settings settings, boolean off, boolean dormant, boolean audits, SwitchPoint lasts) {}
