// The worker that answers keystrokes. Pictures have another, so that they never hold this one up.

import { answerWith, loadLibrary } from "./library";

await answerWith(loadLibrary());
