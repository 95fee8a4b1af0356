package dev.hotsauce.system.dashboard;

import dev.hotsauce.system.stack.SharedStack;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.extension.ExtendWith;

/** A system test that is given {@link Chromium.Windows}. */
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith({SharedStack.class, Chromium.class})
@EnabledIf(value = "dev.hotsauce.system.dashboard.Chromium#isExpected", disabledReason = "There is no Chromium")
@interface InABrowser {}
