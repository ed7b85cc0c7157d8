/** Lets a file be dropped anywhere on a form, as if it had been chosen in the form's file field. */
export function onFile(form, chosen) {
  const input = form.querySelector("[type=file]");
  const carriesFiles = (event) => event.dataTransfer.types.includes("Files");
  const take = () => {
    const [file] = input.files;
    if (file) {
      form.querySelector(".drop [role=status]").textContent = input.multiple ? [...input.files].map(({ name }) => name).join(", ") : file.name;
      chosen?.(file);
    }
  };

  input.addEventListener("change", take);
  form.addEventListener("dragleave", () => form.classList.remove("dropping"));
  form.addEventListener("dragover", (event) => {
    if (carriesFiles(event)) {
      event.preventDefault();
      form.classList.add("dropping");
    }
  });
  form.addEventListener("drop", (event) => {
    if (carriesFiles(event)) {
      event.preventDefault();
      form.classList.remove("dropping");
      input.files = event.dataTransfer.files;
      take();
    }
  });
}
