package layers

// MarkerStyle is the shape of a [MarkerSymbol].
type MarkerStyle string

// The values of MarkerStyle.
const (
	MarkerCircle   MarkerStyle = "circle"
	MarkerCross    MarkerStyle = "cross"
	MarkerDiamond  MarkerStyle = "diamond"
	MarkerPath     MarkerStyle = "path"
	MarkerSquare   MarkerStyle = "square"
	MarkerTriangle MarkerStyle = "triangle"
	MarkerX        MarkerStyle = "x"
)

// LineStyle is the dash pattern of a [LineSymbol] or an [Outline].
type LineStyle string

// The values of LineStyle.
const (
	LineSolid           LineStyle = "solid"
	LineDash            LineStyle = "dash"
	LineDashDot         LineStyle = "dash-dot"
	LineDot             LineStyle = "dot"
	LineLongDash        LineStyle = "long-dash"
	LineLongDashDot     LineStyle = "long-dash-dot"
	LineLongDashDotDot  LineStyle = "long-dash-dot-dot"
	LineShortDash       LineStyle = "short-dash"
	LineShortDashDot    LineStyle = "short-dash-dot"
	LineShortDashDotDot LineStyle = "short-dash-dot-dot"
	LineShortDot        LineStyle = "short-dot"
	LineNone            LineStyle = "none"
)

// FillStyle is the pattern of a [FillSymbol].
type FillStyle string

// The values of FillStyle.
const (
	FillSolid            FillStyle = "solid"
	FillBackwardDiagonal FillStyle = "backward-diagonal"
	FillCross            FillStyle = "cross"
	FillDiagonalCross    FillStyle = "diagonal-cross"
	FillForwardDiagonal  FillStyle = "forward-diagonal"
	FillHorizontal       FillStyle = "horizontal"
	FillVertical         FillStyle = "vertical"
	FillNone             FillStyle = "none"
)
