// The first sparse graph, from CGAL.
#pragma once

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Spatial_sort_traits_adapter_2.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>
#include <CGAL/hilbert_sort.h>
#include <boost/property_map/function_property_map.hpp>

#include "points.h"

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;

// Neighbours in the plane become neighbours in memory, which makes the matcher faster.
inline void sort_along_hilbert_curve(std::vector<Point>& points) {
    auto place = boost::make_function_property_map<Point>([](const Point& point) { return Kernel::Point_2(point.x, point.y); });
    CGAL::hilbert_sort(points.begin(), points.end(), CGAL::Spatial_sort_traits_adapter_2<Kernel, decltype(place)>(place));
}

// The Delaunay edges of distinct points, and one perfect matching, so that the graph surely has one.
inline std::vector<Pair> candidates(const std::vector<Point>& points) {
    using Structure = CGAL::Triangulation_data_structure_2<CGAL::Triangulation_vertex_base_with_info_2<int, Kernel>>;
    std::vector<std::pair<Kernel::Point_2, int>> sites;
    for (const Point& point : points) sites.emplace_back(Kernel::Point_2(point.x, point.y), static_cast<int>(sites.size()));
    CGAL::Delaunay_triangulation_2<Kernel, Structure> triangulation(sites.begin(), sites.end());

    std::vector<Pair> pairs;
    for (const auto& [face, corner] : triangulation.finite_edges()) {
        int a = face->vertex(face->cw(corner))->info(), b = face->vertex(face->ccw(corner))->info();
        pairs.push_back(std::minmax(a, b));
    }
    for (int point = 0; point < static_cast<int>(points.size()); point += 2) pairs.emplace_back(point, point + 1);
    return pairs;
}
