// The demo's tests, in one process so that they share one browser.
import "./demo/site.mjs";
import "./demo/reference.mjs";
import "./demo/examples.mjs";
import "./demo/ide.mjs";
import "./demo/mail.mjs";
import "./demo/board.mjs";
