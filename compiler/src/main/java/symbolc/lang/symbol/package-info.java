/** symbol: 32-bit values between walls. Internal. */
@NullMarked
package symbolc.lang.symbol;

import org.jspecify.annotations.NullMarked;
