/**
 */
package org.outrank.model.provider;


import java.util.Collection;
import java.util.List;

import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EStructuralFeature;

import org.eclipse.emf.edit.provider.ComposeableAdapterFactory;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ViewerNotification;

import org.outrank.model.OutrankFactory;
import org.outrank.model.OutrankPackage;
import org.outrank.model.Study;

/**
 * This is the item provider adapter for a {@link org.outrank.model.Study} object.
 * <!-- begin-user-doc -->
 * <!-- end-user-doc -->
 * @generated
 */
public class StudyItemProvider extends NamedItemProvider {
	/**
	 * This constructs an instance from a factory and a notifier.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public StudyItemProvider(AdapterFactory adapterFactory) {
		super(adapterFactory);
	}

	/**
	 * This returns the property descriptors for the adapted class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
		if (itemPropertyDescriptors == null) {
			super.getPropertyDescriptors(object);

			addFormatVersionPropertyDescriptor(object);
			addActiveParametersPropertyDescriptor(object);
			addTaskWordPropertyDescriptor(object);
			addTasksWordPropertyDescriptor(object);
			addMachineWordPropertyDescriptor(object);
			addMachinesWordPropertyDescriptor(object);
			addOwnPolicyPropertyDescriptor(object);
		}
		return itemPropertyDescriptors;
	}

	/**
	 * This adds a property descriptor for the Format Version feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addFormatVersionPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Study_formatVersion_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Study_formatVersion_feature", "_UI_Study_type"),
				 OutrankPackage.Literals.STUDY__FORMAT_VERSION,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.INTEGRAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Active Parameters feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addActiveParametersPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Study_activeParameters_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Study_activeParameters_feature", "_UI_Study_type"),
				 OutrankPackage.Literals.STUDY__ACTIVE_PARAMETERS,
				 true,
				 false,
				 true,
				 null,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Task Word feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addTaskWordPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Study_taskWord_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Study_taskWord_feature", "_UI_Study_type"),
				 OutrankPackage.Literals.STUDY__TASK_WORD,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Tasks Word feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addTasksWordPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Study_tasksWord_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Study_tasksWord_feature", "_UI_Study_type"),
				 OutrankPackage.Literals.STUDY__TASKS_WORD,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Machine Word feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addMachineWordPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Study_machineWord_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Study_machineWord_feature", "_UI_Study_type"),
				 OutrankPackage.Literals.STUDY__MACHINE_WORD,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Machines Word feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addMachinesWordPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Study_machinesWord_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Study_machinesWord_feature", "_UI_Study_type"),
				 OutrankPackage.Literals.STUDY__MACHINES_WORD,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Own Policy feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addOwnPolicyPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Study_ownPolicy_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Study_ownPolicy_feature", "_UI_Study_type"),
				 OutrankPackage.Literals.STUDY__OWN_POLICY,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.BOOLEAN_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This specifies how to implement {@link #getChildren} and is used to deduce an appropriate feature for an
	 * {@link org.eclipse.emf.edit.command.AddCommand}, {@link org.eclipse.emf.edit.command.RemoveCommand} or
	 * {@link org.eclipse.emf.edit.command.MoveCommand} in {@link #createCommand}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Collection<? extends EStructuralFeature> getChildrenFeatures(Object object) {
		if (childrenFeatures == null) {
			super.getChildrenFeatures(object);
			childrenFeatures.add(OutrankPackage.Literals.STUDY__CRITERIA);
			childrenFeatures.add(OutrankPackage.Literals.STUDY__INSTANCES);
			childrenFeatures.add(OutrankPackage.Literals.STUDY__ARCHIVE);
			childrenFeatures.add(OutrankPackage.Literals.STUDY__JUDGEMENTS);
			childrenFeatures.add(OutrankPackage.Literals.STUDY__BOUNDS);
			childrenFeatures.add(OutrankPackage.Literals.STUDY__WEIGHT_ORDERS);
			childrenFeatures.add(OutrankPackage.Literals.STUDY__PARAMETER_SETS);
			childrenFeatures.add(OutrankPackage.Literals.STUDY__RUNS);
			childrenFeatures.add(OutrankPackage.Literals.STUDY__INSTANCE_VERSIONS);
		}
		return childrenFeatures;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EStructuralFeature getChildFeature(Object object, Object child) {
		// Check the type of the specified child object and return the proper feature to use for
		// adding (see {@link AddCommand}) it as a child.

		return super.getChildFeature(object, child);
	}

	/**
	 * This returns Study.gif.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object getImage(Object object) {
		return overlayImage(object, getResourceLocator().getImage("full/obj16/Study"));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected boolean shouldComposeCreationImage() {
		return true;
	}

	/**
	 * This returns the label text for the adapted class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getText(Object object) {
		String label = ((Study)object).getName();
		return label == null || label.length() == 0 ?
			getString("_UI_Study_type") :
			getString("_UI_Study_type") + " " + label;
	}


	/**
	 * This handles model notifications by calling {@link #updateChildren} to update any cached
	 * children and by creating a viewer notification, which it passes to {@link #fireNotifyChanged}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void notifyChanged(Notification notification) {
		updateChildren(notification);

		switch (notification.getFeatureID(Study.class)) {
			case OutrankPackage.STUDY__FORMAT_VERSION:
			case OutrankPackage.STUDY__TASK_WORD:
			case OutrankPackage.STUDY__TASKS_WORD:
			case OutrankPackage.STUDY__MACHINE_WORD:
			case OutrankPackage.STUDY__MACHINES_WORD:
			case OutrankPackage.STUDY__OWN_POLICY:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), false, true));
				return;
			case OutrankPackage.STUDY__CRITERIA:
			case OutrankPackage.STUDY__INSTANCES:
			case OutrankPackage.STUDY__ARCHIVE:
			case OutrankPackage.STUDY__JUDGEMENTS:
			case OutrankPackage.STUDY__BOUNDS:
			case OutrankPackage.STUDY__WEIGHT_ORDERS:
			case OutrankPackage.STUDY__PARAMETER_SETS:
			case OutrankPackage.STUDY__RUNS:
			case OutrankPackage.STUDY__INSTANCE_VERSIONS:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), true, false));
				return;
		}
		super.notifyChanged(notification);
	}

	/**
	 * This adds {@link org.eclipse.emf.edit.command.CommandParameter}s describing the children
	 * that can be created under this object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected void collectNewChildDescriptors(Collection<Object> newChildDescriptors, Object object) {
		super.collectNewChildDescriptors(newChildDescriptors, object);

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.STUDY__CRITERIA,
				 OutrankFactory.eINSTANCE.createCriterionEntry()));

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.STUDY__INSTANCES,
				 OutrankFactory.eINSTANCE.createInstanceEntry()));

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.STUDY__ARCHIVE,
				 OutrankFactory.eINSTANCE.createScheduleEntry()));

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.STUDY__JUDGEMENTS,
				 OutrankFactory.eINSTANCE.createJudgementEntry()));

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.STUDY__BOUNDS,
				 OutrankFactory.eINSTANCE.createParameterBound()));

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.STUDY__WEIGHT_ORDERS,
				 OutrankFactory.eINSTANCE.createWeightOrder()));

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.STUDY__PARAMETER_SETS,
				 OutrankFactory.eINSTANCE.createParameterSet()));

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.STUDY__RUNS,
				 OutrankFactory.eINSTANCE.createRun()));

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.STUDY__INSTANCE_VERSIONS,
				 OutrankFactory.eINSTANCE.createInstanceEntry()));
	}

	/**
	 * This returns the label text for {@link org.eclipse.emf.edit.command.CreateChildCommand}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCreateChildText(Object owner, Object feature, Object child, Collection<?> selection) {
		Object childFeature = feature;
		Object childObject = child;

		boolean qualify =
			childFeature == OutrankPackage.Literals.STUDY__INSTANCES ||
			childFeature == OutrankPackage.Literals.STUDY__INSTANCE_VERSIONS;

		if (qualify) {
			return getString
				("_UI_CreateChild_text2",
				 new Object[] { getTypeText(childObject), getFeatureText(childFeature), getTypeText(owner) });
		}
		return super.getCreateChildText(owner, feature, child, selection);
	}

}
