// Keeps progress in the browser. A store has `start`, `load()`, `save(progress, isSettled)` and `notice`,
// which names the words that tell the student of a fault.

function browserStore() {
  const key = `probgen:${DATA.id}`;
  return {
    start: 0,
    notice: "",
    load() {
      try {
        return localStorage.getItem(key);
      } catch (blocked) {
        this.notice = "not_kept";
        return "";
      }
    },
    save(progress) {
      try {
        localStorage.setItem(key, progress.saved());
      } catch (blocked) {
        this.notice = "not_kept";
      }
    },
  };
}
