// What every page has. A page adds the elements of its own feature.
import "./dialog.js";
import "./navigation.js";
import "./notices.js";
import "./placement-hints.js";
import "./plain-forms.js";
import "./tables.js";
import "./topic-picker.js";
import "./remembered.js";
