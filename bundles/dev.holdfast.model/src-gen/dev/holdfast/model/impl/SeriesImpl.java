/**
 */
package dev.holdfast.model.impl;

import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Series;

import org.eclipse.emf.ecore.EClass;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Series</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class SeriesImpl extends GroupImpl implements Series {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SeriesImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return HoldfastPackage.Literals.SERIES;
	}

} //SeriesImpl
