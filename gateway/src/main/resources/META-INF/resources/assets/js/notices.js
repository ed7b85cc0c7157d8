// Shows a problem over the page, which stays as it was, with all that has been typed into it.
const notices = document.querySelector("#notices");

/** Without an RFC 9457 problem, it says that there was no answer. */
export function notify(problem) {
  const notice = document.querySelector("#offline").content.cloneNode(true);
  if (problem) {
    notice.querySelector("strong").textContent = `${problem.title}.`;
    notice.querySelector("[data-detail]").textContent = problem.detail;
  }
  show(notice);
}

/** Everything outside an open dialog is inert, so the notice moves into it. */
function show(notice) {
  (document.querySelector("dialog[open]") ?? document.body).append(notices);
  notices.replaceChildren(notice);
}

document.addEventListener("htmx:responseError", ({ detail }) => {
  const answer = new DOMParser().parseFromString(detail.xhr.responseText, "text/html");
  const notice = answer.querySelector(".notice");
  return notice ? show(notice) : notify();
});
document.addEventListener("htmx:sendError", () => notify());
document.addEventListener("htmx:afterRequest", ({ detail }) => detail.successful && notices.replaceChildren());
notices.addEventListener("click", ({ target }) => target.matches("[data-dismiss]") && notices.replaceChildren());
