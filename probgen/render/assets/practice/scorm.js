// Keeps progress in a SCORM 1.2 LMS and reports the score. Nothing goes into the browser's own storage,
// which the next student at the same computer would inherit.

const SUSPEND_LIMIT = 4096;

function apiAbove(start) {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      if (frame.API && frame.API.LMSInitialize) return frame.API;
    } catch (otherOrigin) {
      // The LMS may still be further up.
    }
  }
  return null;
}

function sessionTime(milliseconds) {
  const seconds = Math.min(Math.max(0, Math.round(milliseconds / 1000)), 9999 * 3600);
  const fields = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return fields.map((field) => String(field).padStart(2, "0")).join(":");
}

function lmsStore() {
  const api = apiAbove(window) || apiAbove(window.top.opener);
  const succeeded = (reply) => String(reply) === "true";
  // After a reload of this frame alone, some systems refuse a second start and carry on the first session.
  if (!api || !(succeeded(api.LMSInitialize("")) || api.LMSGetValue("cmi.core.lesson_status"))) {
    return Object.assign(browserStore(), { notice: "not_reported" });
  }
  const began = Date.now();
  const get = (name) => String(api.LMSGetValue(name) || "");
  const set = (name, value) => succeeded(api.LMSSetValue(name, String(value)));
  const earlierScore = Number(get("cmi.core.score.raw")) || 0;
  const wasFinished = ["completed", "passed", "failed"].includes(get("cmi.core.lesson_status"));
  if (!wasFinished) set("cmi.core.lesson_status", "incomplete");
  set("cmi.core.exit", "suspend");

  let isOpen = true;
  addEventListener("pagehide", (event) => {
    if (!isOpen) return;
    set("cmi.core.session_time", sessionTime(Date.now() - began));
    api.LMSCommit("");
    if (event.persisted) return;
    isOpen = false;
    api.LMSFinish("");
  });

  return {
    // Classmates begin with different numbers.
    start: Array.from(get("cmi.core.student_id")).reduce((hash, char) => (hash * 31 + char.charCodeAt(0)) % 99991, 0),
    notice: "",
    load: () => get("cmi.suspend_data"),
    save(progress, isSettled) {
      const replies = [set("cmi.suspend_data", progress.saved(SUSPEND_LIMIT))];
      if (!isSettled) return;
      const score = Number(((100 * progress.earned) / progress.total || 0).toFixed(2));
      set("cmi.core.score.min", 0);
      set("cmi.core.score.max", 100);
      replies.push(set("cmi.core.score.raw", Math.max(score, earlierScore)));
      if (!wasFinished && progress.works.every((work) => work.isDone)) set("cmi.core.lesson_status", "completed");
      set("cmi.core.session_time", sessionTime(Date.now() - began));
      replies.push(succeeded(api.LMSCommit("")));
      this.notice = replies.every(Boolean) ? "" : "not_reported";
    },
  };
}
