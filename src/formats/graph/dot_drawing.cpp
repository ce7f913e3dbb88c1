// Lists the attributes of Graphviz's manual, and those that its programs add when they lay a graph out.

#include "formats/graph/dot_drawing.hpp"

#include "base/lists.hpp"
#include "base/text.hpp"

namespace skulk::formats {
namespace {

// Each name has a blank on either side.
constexpr std::string_view drawing_attributes =
    " Damping K TBbalance URL _background _draw_ _hdraw_ _hldraw_ _ldraw_ _tdraw_ _tldraw_ area arrowhead arrowsize"
    " arrowtail bb beautify bgcolor center charset class cluster clusterrank color colorscheme comment compound"
    " concentrate constraint decorate defaultdist dim dimen dir diredgeconstraints distortion dpi edgeURL edgehref"
    " edgetarget edgetooltip epsilon esep fillcolor fixedsize fontcolor fontname fontnames fontpath fontsize"
    " forcelabels gradientangle group headURL head_lp headclip headhref headlabel headport headtarget headtooltip"
    " height href id image imagepath imagepos imagescale inputscale key label labelURL label_scheme labelangle"
    " labeldistance labelfloat labelfontcolor labelfontname labelfontsize labelhref labeljust labelloc labeltarget"
    " labeltooltip landscape layer layerlistsep layers layerselect layersep layout len levels levelsgap lhead"
    " lheight linelength lp ltail lwidth margin maxiter mclimit mindist minlen mode model mosek newrank nodesep"
    " nojustify normalize notranslate nslimit nslimit1 oneblock ordering orientation outputorder overlap"
    " overlap_scaling overlap_shrink pack packmode pad page pagedir pencolor penwidth peripheries pin pos quadtree"
    " quantum radius rank rankdir ranksep ratio rects regular remincross repulsiveforce resolution root rotate"
    " rotation samehead sametail samplepoints scale searchsize sep shape shapefile showboxes sides size skew"
    " smoothing sortv splines start style stylesheet tailURL tail_lp tailclip tailhref taillabel tailport tailtarget"
    " tailtooltip target tooltip truecolor vertices viewport voro_margin weight width xdotversion xlabel xlp z ";

}  // namespace

bool is_for_drawing(std::string_view attribute) {
    return !holds(attribute, ' ') && drawing_attributes.find(cat(' ', attribute, ' ')) != std::string_view::npos;
}

}  // namespace skulk::formats
