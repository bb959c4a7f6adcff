// Package icon reads the name of a Calcite icon as Calcite does.
package icon

// File returns the name of the asset that Calcite asks for, without its size:
// "i3DGlasses" for "3d-glasses", and "circleF" for "circle-f".
func File(name string) string {
	file := make([]byte, 0, len(name)+1)
	if name != "" && '0' <= name[0] && name[0] <= '9' {
		file = append(file, 'i')
	}
	// The first letter of each word is raised, unless it begins the name.
	raise := true
	for i := range len(name) {
		switch c := name[i]; {
		case c == '-':
			raise = true
		case raise && 'a' <= c|0x20 && c|0x20 <= 'z':
			if raise = false; i > 0 {
				c &^= 0x20
			}
			fallthrough
		default:
			file = append(file, c)
		}
	}
	return string(file)
}
