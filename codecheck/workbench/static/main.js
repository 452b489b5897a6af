// Ties the parts of the page to changes in its state.

import { check, clearPanes } from "./checking.js";
import { watchDownloads } from "./downloads.js";
import { watchSubmittedValues } from "./submitted.js";
import { drawForm } from "./form.js";
import { watchLinks } from "./navigation.js";
import { watchOpening } from "./opening.js";
import { watchReview } from "./review.js";
import { drawSchedule, keepEdits } from "./schedule.js";
import { changed, on, state } from "./state.js";
import { drawToolbar, watchToolbar } from "./toolbar.js";

function refresh() {
  drawToolbar();
  if (state.screen === "wall") check();
  if (state.screen === "schedule") drawSchedule();
}

watchToolbar();
watchOpening();
watchLinks();
watchSubmittedValues();
watchReview();
watchDownloads();
on("open", clearPanes);
on("reshape", drawForm);
on("edit", keepEdits);
on("edit", refresh);
on("view", refresh);
changed("reshape", "view");
