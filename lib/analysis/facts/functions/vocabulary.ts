/** What the analysis knows about the platform, by name. */

export function words(list: string): Set<string> {
  return new Set(list.trim().split(/\s+/));
}

export const GLOBAL_OBJECTS = words('window self globalThis top parent');

export const BROWSER_GLOBALS = words(`
  window self globalThis top parent document navigator location history screen localStorage sessionStorage indexedDB
  caches cookieStore fetch XMLHttpRequest WebSocket EventSource BroadcastChannel Worker SharedWorker Notification
  alert confirm prompt open close print scroll scrollTo scrollBy scrollX scrollY innerWidth innerHeight matchMedia
  getComputedStyle getSelection requestAnimationFrame cancelAnimationFrame requestIdleCallback postMessage
  addEventListener removeEventListener dispatchEvent customElements performance crypto speechSynthesis event
  IntersectionObserver ResizeObserver MutationObserver PerformanceObserver Image Audio AudioContext FileReader
  FormData Blob File DOMParser XMLSerializer CustomEvent PaymentRequest MediaRecorder ClipboardItem EyeDropper
  showOpenFilePicker showSaveFilePicker showDirectoryPicker`);

/** Deterministic and without effects, but for the members in `UNSTEADY`. */
export const PURE_GLOBALS = words(`
  undefined NaN Infinity Object Array String Number Boolean BigInt Symbol Math JSON Date RegExp Map Set WeakMap WeakSet
  Promise Proxy Reflect Intl Error TypeError RangeError SyntaxError URL URLSearchParams TextEncoder TextDecoder
  ArrayBuffer DataView Uint8Array Uint8ClampedArray Uint16Array Uint32Array Int8Array Int16Array Int32Array
  Float32Array Float64Array parseInt parseFloat isNaN isFinite encodeURI decodeURI encodeURIComponent
  decodeURIComponent atob btoa structuredClone process require`);

/** They wait, or tell no one on the page. */
export const UNSEEN_GLOBALS = words(`
  console setTimeout setInterval clearTimeout clearInterval requestAnimationFrame cancelAnimationFrame queueMicrotask
  requestIdleCallback cancelIdleCallback AbortController Headers Request Response`);

export const UNSTEADY = words('Date Date.now Math.random');

/** Methods of strings, numbers, dates and collections that leave their receiver as it is. */
export const PURE_METHODS = words(`
  at charAt charCodeAt concat endsWith entries every filter find findIndex findLast flat flatMap forEach has includes
  indexOf join keys lastIndexOf localeCompare map match matchAll normalize padEnd padStart reduce reduceRight repeat
  replace replaceAll slice some split startsWith substr substring test toFixed toISOString toJSON toLocaleDateString
  toLocaleString toLocaleTimeString toLowerCase toPrecision toReversed toSorted toString toUpperCase trim trimEnd
  trimStart valueOf values getTime getFullYear getMonth getDate getDay hasOwnProperty`);

export const MUTATING_METHODS = words('add clear delete fill pop push reverse set shift sort splice unshift');

export const EVENT_CONTROL = words(`
  preventDefault stopPropagation stopImmediatePropagation setPointerCapture releasePointerCapture`);

/** Calls that a browser allows only during a user's gesture. */
export const GESTURE_METHODS = words(`
  focus select click play resume showPicker showModal share execCommand writeText readText requestPointerLock
  requestFullscreen webkitRequestFullscreen webkitEnterFullscreen requestPictureInPicture requestPermission
  requestStorageAccess requestDevice getUserMedia getDisplayMedia vibrate speak submit requestSubmit`);

export const GESTURE_GLOBALS = new RegExp(
  '^(open|print|Audio|AudioContext|webkitAudioContext|PaymentRequest|ApplePaySession|EyeDropper|show\\w+Picker' +
    '|navigator\\.(clipboard|credentials|mediaDevices|usb|bluetooth|serial|hid|wakeLock|contacts))(\\.|$)',
);

export const NODE_LOOKUPS = words(`
  getElementById querySelector querySelectorAll getElementsByClassName getElementsByName getElementsByTagName closest`);

/** Discrete DOM events. The rest are continuous, edit a field, fire with no user, or, like blur, as the user leaves. */
export const DEFERRABLE_EVENTS = words(`
  onClick onDoubleClick onAuxClick onContextMenu onSubmit onReset onKeyDown onKeyUp onKeyPress onMouseDown onMouseUp
  onPointerDown onPointerUp onTouchStart onTouchEnd onMouseEnter onMouseLeave onPointerEnter onPointerLeave onFocus
  onCopy onCut onPaste onDrop`);

export const EVENT_PROP = /^on[A-Z]/;

/** These come with no user. */
const AUTOMATIC =
  /^on(Load|Error|Animation|Transition|Ready|Init|Mount|Resize|Play|Can|Time|Progress|Ended|Success|Settled|Enter(ed|ing)?$)/;

/** A prop, or an option, that is called when the user acts. */
export const isUsersProp = (prop: string): boolean =>
  (EVENT_PROP.test(prop) && !AUTOMATIC.test(prop)) || /^(action|beforeUpload|customRequest)$/.test(prop);
