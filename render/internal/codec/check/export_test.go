package check

// LayerTypes lets the external test compare them with the script's.
var LayerTypes = types["layer"]
